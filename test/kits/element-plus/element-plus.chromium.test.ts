import 'element-plus/dist/index.css'
import { mountVue } from '../mount-vue'
import { testKit } from '../table'
import { ERASE } from '../widgets'
import Order from './Order.vue'

testKit('Element Plus', {
  mount: mountVue(Order),
  differences: {
    city: { role: 'textbox' },
    day: { keys: ['2025-03-20', ERASE], text: (day) => day.toISOString().slice(0, 10) },
  },
})
