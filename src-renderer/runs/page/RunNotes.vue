<script setup lang="ts">
import { X } from '@lucide/vue'
import type { RunSummary } from '@shared/api/runs'
import { NInput } from 'naive-ui'
import { ref } from 'vue'
import FormField from '../../ui/FormField.vue'
import { useNotes } from './use-notes'

const { run } = defineProps<{ run: RunSummary }>()
const { notes, tags, autosave } = useNotes(run)
const typed = ref('')

const save = (): void => autosave.request()

function setTags(names: string[]): void {
  tags.value = [...new Set(names.map((name) => name.trim()).filter(Boolean))]
  save()
}

function addTyped(): void {
  if (typed.value) setTags([...tags.value, ...typed.value.split(',')])
  typed.value = ''
}
</script>

<template>
  <div class="notes">
    <FormField v-slot="{ id }" label="Tags">
      <div class="tags toolbar">
        <span v-for="tag in tags" :key="tag" class="tag toolbar">
          <span class="truncate">{{ tag }}</span>
          <button
            class="plain-button muted"
            :aria-label="`Remove the tag ${tag}`"
            @click="setTags(tags.filter((other) => other !== tag))"
          >
            <X :size="12" />
          </button>
        </span>
        <NInput
          v-model:value="typed"
          size="small"
          placeholder="Type a tag, then Enter"
          :maxlength="60"
          :input-props="{ id }"
          @keydown.enter="addTyped"
          @blur="addTyped"
        />
      </div>
    </FormField>
    <FormField v-slot="{ id }" label="Notes">
      <NInput
        v-model:value="notes"
        type="textarea"
        placeholder="Saved as you type"
        :rows="4"
        :maxlength="20_000"
        :input-props="{ id }"
        @input="save"
      />
    </FormField>
  </div>
</template>

<style scoped>
.notes {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 10px;
}
.tags {
  flex-wrap: wrap;
  gap: 4px;
}
.tag {
  gap: 4px;
  max-width: 100%;
}
.tag button {
  display: flex;
}
.tags .n-input {
  flex: 1 0 160px;
  width: auto;
}
</style>
