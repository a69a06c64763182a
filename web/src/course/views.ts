import type { ComponentType } from 'preact';
import type { RuleAction, View } from '../shell/navigation.ts';

export const views: readonly View[] = [];

export const ruleActions: readonly RuleAction[] = [];

/** Stands last among the header's controls. */
export const TourButton: ComponentType = () => null;

/** Stands between the navigation and the view, whichever view that is. */
export const TourPanel: ComponentType = () => null;

/** Stands in for the base, and for views that would reveal it, while `baseHidden` holds. */
export const HiddenBase: ComponentType = () => 'The base is hidden.';
