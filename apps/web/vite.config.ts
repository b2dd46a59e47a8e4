import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [react()],
  build: {
    // The content security policy allows no data: URLs.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1_600,
    reportCompressedSize: false,
    rolldownOptions: { input: ["index.html", "staff.html"] },
    license: { fileName: "licenses.txt" },
  },
});
