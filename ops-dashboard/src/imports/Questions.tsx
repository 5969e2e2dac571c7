import { useState } from "react";
import type { Schemas } from "../api/client";
import { SelectField, TextField } from "../ui/fields";
import { words } from "./questionWords";

type Question = Schemas["Question"];

export function Questions({ questions, onAnswer }: { questions: Question[]; onAnswer: (key: string, value: string) => void }) {
  return questions.length === 0 ? null : (
    <div className="columns questions">
      {questions.map((question) => {
        const field = {
          label: labelOf(question),
          value: question.answer ?? "",
          onChange: (value: string) => onAnswer(question.key, value),
        };
        return question.choices.length === 0 ? (
          <TypedAnswer key={question.key} hint={question.example} {...field} />
        ) : (
          <SelectField key={question.key} options={choicesOf(question)} {...field} />
        );
      })}
    </div>
  );
}

/** Hands its text on only when typing is done, since each answer sends the whole file again. */
export function TypedAnswer({
  value,
  onChange,
  ...field
}: {
  label: string;
  hint?: string;
  value: string;
  onChange: (value: string) => void;
}) {
  const [text, setText] = useState(value);
  const done = () => text.trim() !== value && onChange(text.trim());
  return <TextField value={text} onChange={setText} onBlur={done} onKeyDown={({ key }) => key === "Enter" && done()} {...field} />;
}

function labelOf({ key, text, example = "" }: Question): string {
  const [topic = "", ...table] = key.split(":");
  const label = words.questions[topic]?.(example) ?? text;
  return table.length > 0 ? `${table.join(":")}: ${label}` : label;
}

function choicesOf({ choices, answer }: Question): [string, string][] {
  const options = choices.map(({ value, example }): [string, string] => {
    const label = words.choices[value] ?? value;
    return [value, example ? `${label}: ${example.replace(/T00:00:00$/, "").replace(/(\d)T(\d)/, "$1 $2")}` : label];
  });
  return answer === undefined ? [["", words.choose], ...options] : options;
}
