import { createVuetify } from 'vuetify'
import 'vuetify/styles'
import { mountVue } from '../mount-vue'
import { testKit } from '../table'
import Order from './Order.vue'

testKit('Vuetify', {
  mount: mountVue(Order, (app) => app.use(createVuetify())),
  differences: {
    quantity: { role: 'textbox' },
    city: {
      read: (box, control) =>
        (control as HTMLInputElement).value || box.querySelector('.v-field')!.textContent,
    },
    alerts: { role: 'checkbox' },
    day: { role: 'textbox' },
  },
})
