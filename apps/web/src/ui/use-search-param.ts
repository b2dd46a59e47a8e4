import { useCallback } from "react";
import { useNavigate, useSearchParams } from "react-router";

/** Writes to the address, so that a reload or a copied link shows the same. An empty value is left out. */
export function useSetSearchParams(): (values: Record<string, string>) => void {
  const navigate = useNavigate();
  return useCallback(
    (values) => {
      // From the browser, since the router's copy lags behind quick successive changes.
      const params = new URLSearchParams(location.search);
      for (const [name, value] of Object.entries(values)) {
        if (value) params.set(name, value);
        else params.delete(name);
      }
      void navigate({ search: params.toString() }, { replace: true });
    },
    [navigate],
  );
}

/** One of `choices`, kept in the address. The first is the default. */
export function useSearchChoice<Value extends string>(
  name: string,
  choices: readonly Value[],
): [Value, (value: Value) => void] {
  const [params] = useSearchParams();
  const setParams = useSetSearchParams();
  const chosen = choices.find((choice) => choice === params.get(name)) ?? choices[0];
  return [chosen, (value) => setParams({ [name]: value === choices[0] ? "" : value })];
}
