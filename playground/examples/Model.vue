<script setup lang="ts">
import { vFormPayload } from 'form-payload-kit/vue'
import { reactive } from 'vue'

const model = reactive({ id: 7, profile: { name: 'Ada', age: 36 }, roles: ['editor'] })
defineExpose({ model })
</script>

<template>
  <form v-form-payload="model">
    <label>
      Name
      <input name="profile.name" />
    </label>
    <label>
      Age
      <input name="profile.age" type="number" />
    </label>
    <fieldset>
      <legend>Roles</legend>
      <label>
        <input name="roles[]" type="checkbox" value="editor" />
        Editor
      </label>
      <label>
        <input name="roles[]" type="checkbox" value="admin" />
        Admin
      </label>
    </fieldset>
    <div class="buttons">
      <button type="button" @click="model.profile.age++">Add a year</button>
      <button type="button" @click="model.roles = []">Drop all roles</button>
    </div>
  </form>
</template>
