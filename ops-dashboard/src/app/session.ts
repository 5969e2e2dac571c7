import { QueryClient, useQuery } from "@tanstack/react-query";
import { ApiError } from "../api/ApiError";
import { api, body } from "../api/client";

export const queries = new QueryClient({
  defaultOptions: {
    queries: {
      // The server is often on the local network of a browser that believes itself offline.
      networkMode: "always",
      refetchOnWindowFocus: false,
      retry: (failures, error) => failures < 2 && error instanceof ApiError && (error.status === 0 || error.status >= 500),
    },
  },
});

const queryKey = ["me"];

// Whichever request finds that the session has ended, the page asks for a new one.
api.use({
  onResponse({ response, schemaPath }) {
    if (response.status === 401 && schemaPath.startsWith("/api/")) queries.setQueryData(queryKey, null);
  },
});

/** Who is signed in: null when nobody is, and undefined until the server has said. */
export function useMe() {
  return useQuery({
    queryKey,
    queryFn: () =>
      body(api.GET("/api/me")).catch((error) => (error instanceof ApiError && error.status === 401 ? null : Promise.reject(error))),
    retry: true,
    retryDelay: 2000,
    staleTime: 60_000,
  });
}

/** Only for hiding what would be refused: the server decides. Without an incident, on any. */
export function useMayDispatch(incident?: string): boolean {
  const grants = useMe().data?.grants ?? [];
  return grants.some(
    (grant) => (grant.role === "administrator" || grant.role === "dispatcher") && (!incident || (grant.incident ?? incident) === incident),
  );
}
