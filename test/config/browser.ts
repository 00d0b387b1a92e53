import { playwright } from '@vitest/browser-playwright'
import { findChromium } from './chromium.ts'
import { inBrowser } from './in-browser.ts'
import { runOnServer } from './run-on-server.ts'
import { files, otherRuntimes, zones } from './suites.ts'

const launchOptions = {
  executablePath: findChromium(),
  args: ['--disable-background-networking', '--disable-component-update', '--disable-quic', '--disable-sync'],
}

export default inBrowser('chromium', {
  commands: { runOnServer },
  provider: playwright({ launchOptions }),
  instances: [
    {
      browser: 'chromium',
      name: 'chromium',
      include: files('test.ts'),
      exclude: otherRuntimes('browser', 'input', 'chromium'),
    },
    ...zones.map(({ name, zone }) => ({
      browser: 'chromium' as const,
      name: `chromium-${name}`,
      include: files('zones.test.ts'),
      env: { TEST_ZONE: zone },
      provider: playwright({ launchOptions, contextOptions: { timezoneId: zone } }),
    })),
  ],
})
