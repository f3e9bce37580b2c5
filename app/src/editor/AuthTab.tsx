import type { Auth } from "../api/types";
import { Field, SecretInput, Select, ValueInput, type ValueProps } from "../ui/inputs";
import { AUTH_SCHEMES, type AuthField } from "./authSchemes";
import type { SectionProps } from "./section";
import { TypeSelect } from "./TypeSelect";

export function AuthTab({ request, edit }: SectionProps) {
  const { auth } = request;
  const fields: AuthField[] = AUTH_SCHEMES[auth.type].fields;
  const values: Record<string, string> = auth;
  return (
    <div className="form">
      <Field label="Auth type">
        {(id) => (
          <TypeSelect<Auth>
            id={id}
            owner={`${request.id} auth`}
            types={AUTH_SCHEMES}
            value={auth}
            onChange={(chosen) => edit({ auth: chosen })}
          />
        )}
      </Field>
      {fields.map((field) => (
        <Field key={`${auth.type} ${field.key}`} label={field.label}>
          {(id) => (
            <AuthInput
              id={id}
              field={field}
              value={values[field.key] ?? ""}
              onChange={(value) => edit({ auth: { ...auth, [field.key]: value } })}
            />
          )}
        </Field>
      ))}
    </div>
  );
}

function AuthInput({ field, ...props }: ValueProps & { field: AuthField }) {
  if (field.choices) {
    return <Select options={field.choices} {...props} />;
  }
  const Input = field.secret ? SecretInput : ValueInput;
  return <Input placeholder={field.placeholder} {...props} />;
}
