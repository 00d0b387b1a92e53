export default defineNuxtConfig({
  compatibilityDate: '2025-07-15',
  telemetry: false,
  devtools: { enabled: false },
  sourcemap: false,
  css: ['~~/../app.css'],
  features: { inlineStyles: false },
  // A production build otherwise says nothing of an attribute that differs at hydration.
  debug: { hydration: true },
  app: {
    head: { htmlAttrs: { lang: 'en' }, link: [{ rel: 'icon', href: 'data:,' }] },
  },
  vite: { build: { reportCompressedSize: false } },
  // Tracing would copy the server's dependencies into .output, which is slow. It runs from this folder.
  nitro: { externals: { trace: false } },
})
