import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { findExecutable } from './executable.ts'
import { inWebDriver } from './in-webdriver.ts'
import { connectMarionette } from './marionette.ts'
import { startProgram, whenReady } from './start-program.ts'

const firefox = findExecutable('Firefox', 'FIREFOX_PATH', ['firefox', 'firefox-esr'])

const preferences = {
  // Any free port, which Firefox then notes in the profile.
  'marionette.port': 0,

  // No first-run page or dialog to take the focus from the tests.
  'browser.aboutwelcome.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'focusmanager.testmode': true,
  'termsofuse.bypassNotification': true,

  // No telemetry or background requests.
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'browser.newtab.preload': false,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.search.update': false,
  'browser.topsites.contile.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.unified': false,

  // The tests are served by address, so whatever still asks for a host by name gets nowhere.
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
}

const userJs = Object.entries(preferences)
  .map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`)
  .join('')

export default inWebDriver('firefox', async (env) => {
  const program = await startProgram(
    firefox,
    (profile) => {
      writeFileSync(join(profile, 'user.js'), userJs)
      return ['--headless', '--no-remote', '--marionette', '--profile', profile]
    },
    // A release build heeds `services.settings.server` only with the first of these.
    { ...env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1', MOZ_CRASHREPORTER_DISABLE: '1' },
  )
  const send = await whenReady('Firefox', program, () =>
    connectMarionette(Number(readFileSync(join(program.folder, 'MarionetteActivePort'), 'utf8'))),
  )
  await send('NewSession', {})
  return { ...program, send }
})
