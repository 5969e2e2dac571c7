import type { LucideIcon } from "lucide-react";
import { type ComponentProps, useRef } from "react";

export type Tone = "plain" | "go" | "done" | "danger" | "dark";

interface KeyProps extends Omit<ComponentProps<"button">, "onClick"> {
  tone?: Tone;
  icon?: LucideIcon;
  large?: boolean;
  onPress?: () => unknown;
}

/** A glove bounces, and a key often turns into the next step's under the finger. */
const bounceMs = 500;
let bounce = { until: 0, x: 0, y: 0 };

/** A button for a gloved thumb. It takes no second press while the first is being stored. */
export function Key({ tone = "plain", icon: Icon, large, onPress, children, ...rest }: KeyProps) {
  const busy = useRef(false);
  return (
    <button
      type="button"
      className={`key key-${tone}${large ? " key-large" : ""}`}
      onClick={async (event) => {
        const { timeStamp, clientX: x, clientY: y } = event;
        const isTouch = (event.nativeEvent as PointerEvent).pointerType !== "mouse" && event.detail > 0;
        if (busy.current || (isTouch && timeStamp < bounce.until && Math.hypot(x - bounce.x, y - bounce.y) < 40))
          return event.preventDefault();
        bounce = { until: timeStamp + bounceMs, x, y };
        busy.current = true;
        try {
          await onPress?.();
        } finally {
          busy.current = false;
        }
      }}
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      <span>{children}</span>
    </button>
  );
}
