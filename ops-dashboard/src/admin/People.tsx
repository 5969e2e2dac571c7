import { useQuery } from "@tanstack/react-query";
import { Link, Pencil, UserPlus } from "lucide-react";
import { useState } from "react";
import { api, body, type Schemas } from "../api/client";
import { Button } from "../ui/Button";
import { FormDialog } from "../ui/Dialog";
import { Checkbox, TextField } from "../ui/fields";
import { common } from "../ui/messages";
import { Badge, ErrorNotice } from "../ui/Notice";
import { useAction } from "../ui/useAction";
import { type Grant, GrantList, GrantsField } from "./Grants";
import { t } from "./messages";
import { Secret, type SecretProps } from "./Secret";

type Person = Schemas["PersonView"];

export function People() {
  const people = useQuery({ queryKey: ["admin", "people"], queryFn: () => body(api.GET("/api/people")) });
  const [editing, setEditing] = useState<Person | "new">();
  const [link, setLink] = useState<SecretProps>();
  const invite = useAction(async (name: string) => {
    const { url } = await body(api.POST("/api/sign-in-links", { params: { query: { name } } }));
    setLink({ explanation: t.linkFor(name), value: url });
  });

  async function saved({ name }: Person) {
    await people.refetch();
    if (editing === "new") await invite.run(name);
  }

  return (
    <section className="stack access" aria-label={t.people}>
      <div className="row">
        <h3 className="grow">{t.people}</h3>
        <Button icon={UserPlus} onClick={() => setEditing("new")}>
          {t.addPerson}
        </Button>
      </div>
      <ErrorNotice error={people.error ?? invite.error} />
      {link && <Secret {...link} />}
      <ul className="holders">
        {people.data?.map((person) => (
          <li key={person.name}>
            <div>
              <strong>{person.name}</strong>
              <p className="muted small">{person.external ? t.external : !person.hasPassword && t.noPassword}</p>
            </div>
            {person.disabled ? <Badge tone="danger">{t.disabled}</Badge> : <GrantList grants={person.grants} />}
            <div className="row">
              <Button small icon={Link} disabled={person.disabled} onClick={() => invite.run(person.name)}>
                {t.link}
              </Button>
              <Button small icon={Pencil} onClick={() => setEditing(person)}>
                {t.edit}
              </Button>
            </div>
          </li>
        ))}
      </ul>
      {editing && <PersonDialog person={editing === "new" ? undefined : editing} onSaved={saved} onClose={() => setEditing(undefined)} />}
    </section>
  );
}

function PersonDialog({ person, onSaved, onClose }: { person?: Person; onSaved: (person: Person) => Promise<void>; onClose: () => void }) {
  const [name, setName] = useState(person?.name ?? "");
  const [grants, setGrants] = useState<Grant[]>(person?.grants ?? [{ role: "dispatcher" }]);
  const [disabled, setDisabled] = useState(person?.disabled ?? false);

  async function save() {
    const call = person
      ? api.PUT("/api/people/{name}", { params: { path: { name } }, body: { grants, disabled } })
      : api.POST("/api/people", { body: { name, grants } });
    await onSaved(await body(call));
  }

  return (
    <FormDialog title={person ? t.editPerson(name) : t.addPerson} submitLabel={common.save} onSubmit={save} onClose={onClose}>
      {!person && <TextField label={t.name} hint={t.nameHint} value={name} onChange={setName} maxLength={64} autoComplete="off" required />}
      <GrantsField value={grants} onChange={setGrants} />
      {person && <Checkbox label={t.disable} value={disabled} onChange={setDisabled} />}
    </FormDialog>
  );
}
