/** What one segment of a path captures. */
export type SegmentParams<Segment extends `:${infer Name}(int)`> = { [Key in Name]: number };
export type SegmentParams<Segment extends `:${infer Name}?`> = { [Key in Name]?: string };
export type SegmentParams<Segment extends `:${infer Name}`> = { [Key in Name]: string };
export type SegmentParams<Segment extends string> = unknown;

/** What a whole path captures. */
export type PathParams<Path extends `${infer Head}/${infer Rest}`> = SegmentParams<Head> & PathParams<Rest>;
export type PathParams<Path extends string> = SegmentParams<Path>;
