/** jsdom has no `DataTransfer`, and its FormData sees only the list behind `files`. */
function addFile(input: HTMLInputElement, name: string) {
  const behind = (wrapper: any) => wrapper[Object.getOwnPropertySymbols(wrapper)[0]]
  behind(input.files).push(behind(new File(['x'], name)))
}

let count = 0

/** Runs `use` on a form with this content. */
export function withForm<T>(markup: string, use: (form: HTMLFormElement) => T): T {
  const page = document.createElement('div')
  const id = `generated-${count++}`
  page.innerHTML = `<form id="${id}" novalidate>${markup}</form>`
  for (const control of page.querySelectorAll('[data-outside]')) {
    control.setAttribute('form', id)
    page.append(control)
  }
  for (const input of page.querySelectorAll<HTMLInputElement>('[data-files]')) {
    for (const name of input.dataset.files!.split('/')) addFile(input, name)
  }
  // Only `form="id"` needs a document, and a detached form is much cheaper.
  if (page.children.length > 1) document.body.append(page)
  try {
    return use(page.querySelector('form')!)
  } finally {
    page.remove()
  }
}
