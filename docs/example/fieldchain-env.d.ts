// Written by `fieldchain types`, format 3. Do not edit.
/* eslint-disable */
// prettier-ignore
import 'fieldchain';
export {};

// prettier-ignore
declare module 'fieldchain' {
  interface Chains extends generated.Paths {}
  interface ChainTrees {
    'fieldchain/docs/example/fieldchain-env.d.ts': { names: generated.First; paths: keyof generated.Paths };
  }
}

// prettier-ignore
declare namespace generated {
  interface Paths {
    'id.customer.placedAt.cents.gift.status.payment': true;
    'kind': true;
    'kind.last4': true;
    'port': true;
    'status.limit': true;
  }

  interface First extends
    id_87ea5dfc8b,
    kind_0ef25ae00f,
    port_062d8a9dec,
    status_48a3661d84 {}

  type Any<Node> = { [Name in keyof Node]: any };
  type End<Chain> = { 0(format?: 3): { [Name in keyof Chain]: Chain[Name] } };

  type id_87ea5dfc8b = { id: customer_48ce1f04cf };
  type customer_48ce1f04cf = { customer: placedAt_0dcea5e2ba };
  type placedAt_0dcea5e2ba = { placedAt: cents_e46bae3741 };
  type cents_e46bae3741 = { cents: gift_ca6663beca };
  type gift_ca6663beca = { gift: status_9d619f3a79 };
  type status_9d619f3a79 = { status: payment_abd674c291 };
  type payment_abd674c291 = { payment: end_abd674c291 };
  type end_abd674c291 = End<chain_abd674c291>;
  interface chain_abd674c291 extends Any<id_87ea5dfc8b & customer_48ce1f04cf & placedAt_0dcea5e2ba & cents_e46bae3741 & gift_ca6663beca & status_9d619f3a79 & payment_abd674c291> {
    id: [id: any];
    customer: [customer: any];
    placedAt: [placedAt: any];
    cents: [cents: any];
    gift: [gift: any];
    status: [status: any];
    payment: [payment: any];
  }

  type kind_0ef25ae00f = { kind: last4_32f5910508 & end_0ef25ae00f };
  type end_0ef25ae00f = End<chain_0ef25ae00f>;
  interface chain_0ef25ae00f extends Any<kind_0ef25ae00f> {
    kind: [kind: any];
  }
  type last4_32f5910508 = { last4: end_32f5910508 };
  type end_32f5910508 = End<chain_32f5910508>;
  interface chain_32f5910508 extends Any<kind_0ef25ae00f & last4_32f5910508> {
    kind: [kind: any];
    last4: [last4: any];
  }

  type port_062d8a9dec = { port: end_062d8a9dec };
  type end_062d8a9dec = End<chain_062d8a9dec>;
  interface chain_062d8a9dec extends Any<port_062d8a9dec> {
    port: [port: any];
  }

  type status_48a3661d84 = { status: limit_9b89f567ae };
  type limit_9b89f567ae = { limit: end_9b89f567ae };
  type end_9b89f567ae = End<chain_9b89f567ae>;
  interface chain_9b89f567ae extends Any<status_48a3661d84 & limit_9b89f567ae> {
    status: [status: any];
    limit: [limit: any];
  }
}
