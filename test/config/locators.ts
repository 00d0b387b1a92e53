import {
  convertElementToCssSelector,
  getByLabelSelector,
  getByRoleSelector,
  Locator,
  selectorEngine,
} from '@vitest/browser/locators'
import { page } from 'vitest/browser'
import { aimAt, mouse } from './pointer.ts'

/** What `userEvent` and `page.getBy…` act through in Firefox and WebKit. Other gestures throw there. */
class WebDriverLocator extends Locator {
  selector: string

  constructor(selector: string) {
    super()
    this.selector = selector
  }

  override click(): Promise<void> {
    return mouse(aimAt(this.element()), 'down', 'up')
  }

  override dblClick(): Promise<void> {
    return mouse(aimAt(this.element()), 'down', 'up', 'down', 'up')
  }

  override async upload(files: File | File[]): Promise<void> {
    const input = this.element()
    const uploads = [files].flat().map(async (file) => ({
      name: file.name,
      bytes: [...new Uint8Array(await file.arrayBuffer())],
    }))
    await this.triggerCommand('chooseFiles', convertElementToCssSelector(input), await Promise.all(uploads))
  }

  protected locator(selector: string): Locator {
    return new WebDriverLocator(`${this.selector} >> ${selector}`)
  }

  protected elementLocator(element: Element): Locator {
    return locate(element)
  }
}

const locate = (element: Element): Locator =>
  new WebDriverLocator(selectorEngine.generateSelectorSimple(element))

page.extend({
  getByLabelText: (text, options) => new WebDriverLocator(getByLabelSelector(text, options)),
  getByRole: (role, options) => new WebDriverLocator(getByRoleSelector(role, options)),
  elementLocator: locate,
})
