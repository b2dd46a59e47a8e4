import { config } from "zod";

// Zod otherwise tries `new Function` as each schema is built, which the content security policy reports.
config({ jitless: true });
