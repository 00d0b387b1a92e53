import { readForm, writeForm } from 'form-payload-kit'

const form = document.querySelector('form')!
writeForm(form, { item: { qty: 2 } })
console.log(readForm(form)) // { item: { qty: 2 } }
