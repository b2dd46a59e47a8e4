import type { ReactNode } from "react";

interface FormProps {
  className?: string;
  onSubmit(): void;
  children: ReactNode;
}

/** The browser can point at an invalid field only once the sections around it are open. */
function reveal(element: Element | null): void {
  const section = element?.closest("details");
  if (!section) return;
  section.open = true;
  reveal(section.parentElement);
}

export function Form({ className = "stack", onSubmit, children }: FormProps): ReactNode {
  return (
    <form
      className={className}
      onInvalidCapture={(event) => reveal(event.target as Element)}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      {children}
    </form>
  );
}

interface DisclosureProps {
  title: string;
  tag?: string;
  startsOpen?: boolean;
  children: ReactNode;
}

export function Disclosure({ title, tag, startsOpen, children }: DisclosureProps): ReactNode {
  return (
    <details className="disclosure" open={startsOpen}>
      <summary>
        <span>{title}</span> {tag && <span className="badge info">{tag}</span>}
      </summary>
      <div className="stack">{children}</div>
    </details>
  );
}
