import "./zod-without-eval.ts";
import "@fontsource-variable/inter/wght.css";
import "./styles/index.css";
import { QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { BrowserRouter } from "react-router";
import { queryClient } from "./api/query-client.ts";
import { App } from "./app/app.tsx";
import { AsPlanner } from "./years/surroundings.tsx";
import { LanguageProvider } from "./i18n/language.tsx";

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <LanguageProvider>
      <QueryClientProvider client={queryClient}>
        <BrowserRouter>
          <AsPlanner>
            <App />
          </AsPlanner>
        </BrowserRouter>
      </QueryClientProvider>
    </LanguageProvider>
  </StrictMode>,
);
