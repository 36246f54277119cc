export const NAME = "type-overloads";
