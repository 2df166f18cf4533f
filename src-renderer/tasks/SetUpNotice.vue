<script setup lang="ts">
import { otherSetUpOf } from '@shared/robot/annotations'
import type { Task } from '@shared/task/model'
import { NButton } from 'naive-ui'
import { computed } from 'vue'

const { task } = defineProps<{ task: Task }>()
defineEmits<{ makeCell: [] }>()
const message = computed(() => otherSetUpOf(task))
</script>

<template>
  <div v-if="message" class="set-up toolbar" role="alert">
    <p>{{ message }} No program is written from them.</p>
    <NButton @click="$emit('makeCell')">Make a cell of the task</NButton>
  </div>
</template>

<style scoped>
.set-up {
  flex: none;
  padding: 6px 16px;
  background: color-mix(in srgb, var(--warning) 14%, transparent);
}
p {
  flex: 1;
}
</style>
