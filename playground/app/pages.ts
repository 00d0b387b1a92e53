export interface Page {
  id: string
  title: string
  about: string
  /** The name of its two components in `examples/`. The scratch page has none. */
  file?: string
}

export const pages: Page[] = [
  {
    id: 'order',
    title: 'An order',
    file: 'Order',
    about: 'Rows, one schema, and a server that says no to the code GONE and crashes on BOOM.',
  },
  {
    id: 'controls',
    title: 'Every control',
    file: 'Controls',
    about: 'Each control gives the type that you would expect. None is wired up.',
  },
  {
    id: 'objects',
    title: 'Objects',
    file: 'Objects',
    about: 'Any value can ride on a radio, a checkbox or an option, and comes back as itself.',
  },
  {
    id: 'wizard',
    title: 'A wizard',
    file: 'Wizard',
    about: 'Steps leave the page, and keepRemoved keeps their answers.',
  },
  {
    id: 'invoice',
    title: 'An invoice',
    file: 'Invoice',
    about:
      'Field components over Reka UI or Bits UI. In a line, Alt+↑ and Alt+↓ move it, and Alt+Delete removes it.',
  },
  {
    id: 'draft',
    title: 'A draft',
    file: 'Draft',
    about: 'Type something and reload the page. Your edits come back, until you send or discard them.',
  },
  {
    id: 'model',
    title: 'A plain object',
    file: 'Model',
    about: 'No store: the form and a reactive object follow each other.',
  },
  {
    id: 'large',
    title: '1,000 fields',
    file: 'Large',
    about: 'A keystroke reads one field, however many there are.',
  },
  {
    id: 'scratch',
    title: 'Scratch',
    about: 'Paste a form of your own. Its scripts, styles and URLs are left out.',
  },
]
