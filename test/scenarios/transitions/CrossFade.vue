<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { reactive, ref } from 'vue'
import { motions } from './motion'

const props = defineProps(['options', 'kind', 'motion'])
const { form, payload, dirty, errors } = useFormPayload(props.options ?? {})
const model = reactive({})
const look = ref(0)
const letters = ['a', 'b', 'c']
</script>

<template>
  <form v-form-payload="options ? form : model">
    <button type="button" @click="look++">Swap</button>
    <button type="button" @click="form.set('x', 'set')">Set</button>
    <button type="reset">Reset</button>
    <button>Save</button>
    <Transition v-if="kind === 'bare'" v-bind="motions[motion]">
      <input v-if="look % 2 === 0" name="x" :data-look="look" />
      <input v-else name="x" :data-look="look" />
    </Transition>
    <Transition v-else v-bind="motions[motion]">
      <p :key="look" :data-look="look">
        <input v-if="kind === 'text'" name="x" required />
        <textarea v-else-if="kind === 'textarea'" name="x" />
        <input v-else-if="kind === 'number'" name="x" type="number" />
        <input v-else-if="kind === 'switch'" name="x" type="checkbox" />
        <select v-else-if="kind.endsWith('select')" name="x" :multiple="kind === 'multi-select'">
          <option v-for="letter in letters" :key="letter">{{ letter }}</option>
        </select>
        <template v-else>
          <input v-for="letter in letters" :key="letter" name="x" :type="kind" :value="letter" />
        </template>
      </p>
    </Transition>
  </form>
  <pre>{{ JSON.stringify({ payload: options ? payload : model, dirty, errors }) }}</pre>
</template>
