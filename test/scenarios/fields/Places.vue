<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { ref } from 'vue'
import TextField from './TextField.vue'
import WidgetField from './WidgetField.vue'

const props = defineProps({ options: Object, expose: Function, place: String })
const { form } = useFormPayload(props.options)
const isOpen = ref(props.place === 'portal')
const vModal = { mounted: (dialog) => dialog.showModal() }

props.expose(form)
</script>

<template>
  <form v-form-payload="form">
    <TextField v-if="place !== 'step' || !isOpen" name="title" label="Title" />
    <template v-if="isOpen && place === 'step'">
      <TextField name="city" label="City" />
      <WidgetField name="floor" label="Floor" :options="{ codec: 'text' }" />
    </template>
    <Teleport v-else-if="isOpen" to="body">
      <dialog v-if="place === 'dialog'" v-modal @close="isOpen = false">
        <TextField name="city" label="City" />
        <WidgetField name="floor" label="Floor" :options="{ codec: 'text' }" />
        <button type="button" @click="form.submit()">Apply</button>
      </dialog>
      <aside v-else>
        <TextField name="city" label="City" />
        <WidgetField name="floor" label="Floor" :options="{ codec: 'text' }" />
        <input name="search" value="unbound" aria-label="Search" />
      </aside>
    </Teleport>
    <button type="button" @click="isOpen = !isOpen">Toggle</button>
    <button type="reset">Reset</button>
    <button>Save</button>
  </form>
</template>
