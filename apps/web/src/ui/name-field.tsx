import { MOST_TEXT_LENGTH } from "@leaveplan/domain";
import type { ReactNode } from "react";
import { TextField, type TextFieldProps } from "./fields.tsx";

export function NameField(props: TextFieldProps): ReactNode {
  return <TextField maxLength={MOST_TEXT_LENGTH} autoComplete="off" {...props} />;
}
