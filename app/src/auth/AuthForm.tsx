import "./auth.css";
import type { Auth } from "../api/types";
import { Field } from "../ui/inputs";
import { TypeSelect } from "../ui/TypeSelect";
import { AuthInput } from "./AuthInput";
import type { AuthField } from "./schemes/scheme";
import { AUTH_SCHEMES, fieldsOf, valueIn } from "./schemes/schemes";

interface AuthFormProps {
  /** The id of the request or folder that has this auth. */
  owner: string;
  auth: Auth;
  onChange: (auth: Auth) => void;
}

/** The choice of a scheme, and that scheme's fields. */
export function AuthForm({ owner, auth, onChange }: AuthFormProps) {
  const fields = fieldsOf(auth);
  const folded = fields.filter((field) => field.folded);
  const { blank } = AUTH_SCHEMES[auth.type];
  const setCount = folded.filter((field) => valueIn(auth, field) !== valueIn(blank, field)).length;

  function inputFor(field: AuthField) {
    return (
      <AuthInput
        key={`${auth.type} ${field.key}`}
        field={field}
        value={valueIn(auth, field)}
        onChange={(value) => onChange({ ...auth, [field.key]: value })}
      />
    );
  }

  return (
    <>
      <Field label="Auth type">
        {(id) => (
          <TypeSelect<Auth> id={id} owner={`${owner} auth`} types={AUTH_SCHEMES} value={auth} onChange={onChange} />
        )}
      </Field>
      {fields.filter((field) => !field.folded).map(inputFor)}
      {folded.length > 0 && (
        <details key={auth.type} className="auth-fold">
          <summary>More options {setCount > 0 && <span className="badge">{setCount} set</span>}</summary>
          <div className="auth-fold-content">{folded.map(inputFor)}</div>
        </details>
      )}
    </>
  );
}
