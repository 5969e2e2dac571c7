import { ChevronRight, Info, type LucideIcon, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

interface BannerProps {
  tone: "danger" | "warning" | "neutral";
  icon?: LucideIcon;
  title: string;
  children?: ReactNode;
  /** Makes the whole banner a button. */
  onPress?: () => void;
}

export function Banner({ tone, icon: Icon = tone === "neutral" ? Info : TriangleAlert, title, children, onPress }: BannerProps) {
  const content = (
    <>
      <Icon aria-hidden />
      <div className="banner-text">
        <strong>{title}</strong>
        {children}
      </div>
    </>
  );
  return onPress ? (
    <button type="button" className={`banner banner-${tone}`} onClick={onPress}>
      {content}
      <ChevronRight aria-hidden />
    </button>
  ) : (
    <div className={`banner banner-${tone}`} role={tone === "danger" ? "alert" : "status"}>
      {content}
    </div>
  );
}
