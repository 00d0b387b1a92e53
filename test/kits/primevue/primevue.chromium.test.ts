import Aura from '@primeuix/themes/aura'
import PrimeVue from 'primevue/config'
import { mountVue } from '../mount-vue'
import { testKit } from '../table'
import Order from './Order.vue'

testKit('PrimeVue', {
  mount: mountVue(Order, (app) => app.use(PrimeVue, { theme: { preset: Aura } })),
  differences: { speed: { role: 'group' } },
})
