/** A form-associated element whose button is in its shadow root. Each click adds a star. */
class StarRating extends HTMLElement {
  static formAssociated = true
  #internals = this.attachInternals()
  #button = document.createElement('button')
  #value = ''

  constructor() {
    super()
    this.attachShadow({ mode: 'open' }).append(this.#button)
    this.#button.addEventListener('click', () => {
      this.value = String(Number(this.value) + 1)
      this.dispatchEvent(new Event('change', { bubbles: true }))
    })
    this.value = '0'
  }

  get value() {
    return this.#value
  }

  set value(value) {
    this.#value = value
    this.#button.textContent = `${value} stars`
    this.#internals.setFormValue(value)
  }

  formResetCallback() {
    this.value = '0'
  }
}

customElements.define('star-rating', StarRating)

/** Defines the same element under another name, as a script that loads late would. */
export function defineLate(tag: string) {
  customElements.define(tag, class extends StarRating {})
}
