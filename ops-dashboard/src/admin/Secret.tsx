import { Check, Copy } from "lucide-react";
import { useRef, useState } from "react";
import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { t } from "./messages";

export interface SecretProps {
  explanation: string;
  value: string;
}

/** A link or token that is shown once. */
export function Secret({ explanation, value }: SecretProps) {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();

  async function copy() {
    input.current?.select();
    // Over plain HTTP there is no clipboard API.
    if (navigator.clipboard) await navigator.clipboard.writeText(value);
    else document.execCommand("copy");
    setCopied(value);
  }

  return (
    <Notice tone="good">
      <p>{explanation}</p>
      <div className="row secret">
        <input ref={input} className="input grow" readOnly value={value} aria-label={explanation} />
        <Button icon={copied === value ? Check : Copy} onClick={copy}>
          {copied === value ? t.copied : t.copy}
        </Button>
      </div>
    </Notice>
  );
}
