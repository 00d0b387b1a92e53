import { mountVue } from '../mount-vue'
import { testKit } from '../table'
import { segmentedDay } from '../widgets'
import Order from './Order.vue'

testKit('reka-ui', { mount: mountVue(Order), differences: { title: null, day: segmentedDay } })
