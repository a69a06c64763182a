import type { RuleAction, View } from '../shell/navigation.ts';

export const views: readonly View[] = [];

export const ruleActions: readonly RuleAction[] = [];
