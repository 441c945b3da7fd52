export const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/))

/** Keywords and types that can stand before a bracket without being a call. */
export const SYNTAX = words(`
  all and any array as between bit by case cast char character cube decimal distinct else escape
  except exists filter from group grouping having ilike in intersect interval is join lateral like
  limit materialized not numeric offset on only or over rollup row select sets some then time
  timestamp timestamptz union using values varchar varying when where zone
`)

/** Built-in functions whose result follows from their arguments. */
export const PURE_FUNCTIONS = words(`
  abs acos array_agg array_append array_cat array_length array_position array_remove
  array_to_json array_to_string asin atan atan2 avg bool_and bool_or btrim cardinality ceil
  ceiling char_length coalesce concat concat_ws cos count date date_part date_trunc datetime
  degrees every exp extract first_value floor format generate_series greatest group_concat hex
  ifnull iif initcap instr json json_agg json_array json_array_elements json_array_elements_text
  json_array_length json_build_array json_build_object json_each json_extract json_group_array
  json_group_object json_object json_object_agg json_tree json_type jsonb_agg jsonb_array_elements
  jsonb_array_elements_text jsonb_array_length jsonb_build_array jsonb_build_object jsonb_each
  jsonb_each_text jsonb_extract_path jsonb_extract_path_text jsonb_object_agg jsonb_object_keys
  jsonb_path_exists jsonb_path_query jsonb_typeof julianday lag last_value lead least left length
  ln log lower lpad ltrim max md5 min mod mode nth_value ntile nullif percentile_cont
  percentile_disc phraseto_tsquery plainto_tsquery position pow power radians regexp_match
  regexp_replace replace reverse right round row_to_json rpad rtrim setweight sign sin split_part
  sqrt starts_with stddev string_agg string_to_array strpos substr substring sum tan to_char
  to_json to_jsonb to_tsquery to_tsvector total translate trim trunc ts_headline ts_rank
  ts_rank_cd typeof unnest upper variance websearch_to_tsquery width_bucket
`)

/** The pure functions that Postgres lacks. There, such a name can only be the user's. */
export const SQLITE_FUNCTIONS = words(`
  datetime group_concat hex ifnull iif instr json_extract json_group_array json_group_object
  json_tree json_type julianday total typeof
`)

/** Whether a name before a bracket in Postgres is surely one that the database came with. */
export function isKnownCall(name: string): boolean {
  if (SQLITE_FUNCTIONS.has(name)) return false
  return [SYNTAX, PURE_FUNCTIONS, WITHOUT_ARGUMENTS, OTHER_CALLS].some((known) => known.has(name))
}

const OTHER_CALLS = words('conflict current_setting nextval now random set set_config')

/** The only functions that are pure without arguments. SQLite's `date()`, for one, is today. */
export const WITHOUT_ARGUMENTS = words(`
  cume_dist dense_rank json_array json_build_array json_build_object json_object jsonb_build_array
  jsonb_build_object percent_rank pi rank row_number
`)

/** Words that bring in the time, the session or chance, or that lock or write. */
export const UNSTABLE_WORDS = words(`
  current_catalog current_date current_role current_schema current_time current_timestamp
  current_user delete insert into localtime localtimestamp merge session_user share system_user
  tablesample update user
`)

/** Text that either database may read as a moment relative to the present. */
export function meansNow(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(meansNow)
  if (typeof value !== 'string' || value.length > 100) return false
  // Neither takes the word out of a slug or a path, such as `buy-now`.
  return /(?<![a-z][-/])\b(now|today|tomorrow|yesterday|subsec|subsecond)\b(?![-/][a-z])/i.test(
    value,
  )
}
