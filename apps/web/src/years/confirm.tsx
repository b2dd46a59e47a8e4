import type { UseMutationResult } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { useWording } from "../i18n/language.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { ErrorNotice } from "../ui/request-state.tsx";

interface ConfirmProps {
  label: string;
  warning: string;
  confirm: string;
  primary?: boolean;
  request: Pick<UseMutationResult, "error" | "isPending">;
  onConfirm(): void;
}

/** A button for what cannot be undone. */
export function Confirm({ label, warning, confirm, primary, request, onConfirm }: ConfirmProps): ReactNode {
  const { say } = useWording();
  const [isAsking, setIsAsking] = useState(false);
  const action = (
    <button type="button" className="primary" disabled={request.isPending} onClick={onConfirm}>
      {confirm}
    </button>
  );
  return (
    <>
      <button type="button" className={primary ? "primary" : undefined} onClick={() => setIsAsking(true)}>
        {label}
      </button>
      {isAsking && (
        <Dialog
          variant="prompt"
          title={label}
          dismiss={say("staff.back")}
          action={action}
          onClose={() => setIsAsking(false)}
        >
          <p>{warning}</p>
          <ErrorNotice error={request.error} />
        </Dialog>
      )}
    </>
  );
}
