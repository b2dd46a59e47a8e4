import { QueryClient } from "@tanstack/react-query";
import { ApiError } from "./http.ts";

const RETRIES = 2;

// "always", because the API is often on this very computer, where being offline does not matter.
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      networkMode: "always",
      retry: (failures, error) => failures < RETRIES && error instanceof ApiError && error.mayPass,
    },
    mutations: { networkMode: "always" },
  },
});
