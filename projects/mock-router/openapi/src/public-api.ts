export type { Plan as ɵPlan } from './plan/plan';
