import { Info, type LucideIcon, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

interface BannerProps {
  tone: "danger" | "warning" | "neutral";
  icon?: LucideIcon;
  title: string;
  children?: ReactNode;
}

export function Banner({ tone, icon: Icon = tone === "neutral" ? Info : TriangleAlert, title, children }: BannerProps) {
  return (
    <div className={`banner banner-${tone}`} role={tone === "danger" ? "alert" : "status"}>
      <Icon aria-hidden />
      <div>
        <strong>{title}</strong>
        {children}
      </div>
    </div>
  );
}
