import { computed } from '@preact/signals';
import { objectName } from '../../components/evidence/object-table.tsx';
import { table } from '../../store/document.ts';

/** An extent goes by names, so an object that has none would vanish from it. */
export const namedTable = computed(() => {
  const given = table.value;
  if (!given.objects.includes('')) return given;
  return { ...given, objects: given.objects.map((_, object) => objectName(given, object)) };
});
