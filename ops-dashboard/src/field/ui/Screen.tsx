import { ArrowLeft } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { t } from "../messages";
import { Key } from "./Key";

interface ScreenProps {
  title: string;
  children: ReactNode;
  /** Keys beside Back, where the thumb is. */
  keys?: ReactNode;
  /** `low` puts a few choices at the bottom, within reach of one hand; `full` is for a map. */
  layout?: "scroll" | "low" | "full";
  onBack?: () => void;
  onSubmit?: () => Promise<unknown>;
}

export function Screen({ title, children, keys, layout = "scroll", onBack = () => history.back(), onSubmit }: ScreenProps) {
  const heading = useRef<HTMLHeadingElement>(null);
  const sending = useRef(false);
  useEffect(() => heading.current?.focus(), []);
  return (
    <form
      className="screen"
      aria-label={title}
      onSubmit={(event) => {
        event.preventDefault();
        if (sending.current || !onSubmit) return;
        sending.current = true;
        onSubmit().finally(() => {
          sending.current = false;
        });
      }}
    >
      <h1 ref={heading} className="bar" tabIndex={-1}>
        {title}
      </h1>
      <div className={`body body-${layout}`}>{children}</div>
      <div className="dock keys">
        <Key icon={ArrowLeft} onPress={onBack}>
          {t.back}
        </Key>
        {keys}
      </div>
    </form>
  );
}
