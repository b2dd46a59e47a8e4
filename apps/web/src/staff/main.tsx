import { QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { queryClient } from "../api/query-client.ts";
import { StaffApp } from "./app.tsx";
import "./page.css";

// A link that is opened while the page is showing changes only the fragment.
addEventListener("hashchange", () => location.hash.startsWith("#link=") && location.reload());

createRoot(document.getElementById("root")!).render(
  <QueryClientProvider client={queryClient}>
    <StaffApp />
  </QueryClientProvider>,
);
