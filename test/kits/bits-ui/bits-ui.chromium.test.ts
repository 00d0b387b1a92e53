import { flushSync, mount, unmount } from 'svelte'
import { testKit } from '../table'
import { segmentedDay } from '../widgets'
import Order from './Order.svelte'

testKit('bits-ui', {
  mount(target, form) {
    const app = mount(Order, { target, props: { form } })
    flushSync()
    return () => void unmount(app)
  },
  differences: { title: null, quantity: null, day: segmentedDay },
})
