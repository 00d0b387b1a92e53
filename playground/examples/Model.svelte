<script lang="ts">
  import { formPayload } from 'form-payload-kit/svelte'

  export const model = $state({ id: 7, profile: { name: 'Ada', age: 36 }, roles: ['editor'] })
</script>

<form use:formPayload={model}>
  <label>Name <input name="profile.name" /></label>
  <label>Age <input name="profile.age" type="number" /></label>
  <fieldset>
    <legend>Roles</legend>
    <label><input name="roles[]" type="checkbox" value="editor" /> Editor</label>
    <label><input name="roles[]" type="checkbox" value="admin" /> Admin</label>
  </fieldset>
  <div class="buttons">
    <button type="button" onclick={() => model.profile.age++}>Add a year</button>
    <button type="button" onclick={() => (model.roles = [])}>Drop all roles</button>
  </div>
</form>
