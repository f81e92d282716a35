/** Each name that no field may have, and one of each pattern. The types and the run time list them apart. */
export const RESERVED_NAMES =
  `equals compare hashCode then constructor prototype toString toJSON valueOf call
  apply bind $$typeof asymmetricMatch _isMockFunction __esModule ~standard __meta__ __v_raw @@iterator
  404`.split(/\s+/);
