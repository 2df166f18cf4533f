<script setup lang="ts">
defineProps<{ label: string; /** Shown while nothing is chosen. */ fallback?: boolean }>()
const value = defineModel<boolean | null | undefined>({ default: null })
</script>

<template>
  <label class="toolbar wide">
    <input
      type="checkbox"
      :checked="value ?? fallback"
      @change="value = ($event.target as HTMLInputElement).checked"
    />
    {{ label }}
  </label>
</template>

<style scoped>
input {
  margin: 0;
}
</style>
