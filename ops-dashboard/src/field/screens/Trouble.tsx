import { Download, ShieldAlert } from "lucide-react";
import { authorityPath } from "../device/installation";
import { t } from "../messages";
import { Banner } from "../ui/Banner";

/** Why the app will not open without signal, and what to do about it. */
export function Trouble({ trouble }: { trouble: keyof typeof t.troubles }) {
  return (
    <>
      <Banner tone="warning" icon={ShieldAlert} title={t.troubles[trouble]}>
        <p>{t.remedies[trouble]}</p>
      </Banner>
      {trouble === "untrusted" && (
        <>
          <a className="key key-plain" href={authorityPath}>
            <Download aria-hidden />
            {t.getCertificate}
          </a>
          {Object.entries(t.trustOn).map(([phone, steps]) => (
            <p key={phone} className="small">
              <strong>{phone}:</strong> {steps}
            </p>
          ))}
          <p className="small">{t.trustCheck}</p>
        </>
      )}
    </>
  );
}
