// Written by `fieldchain types`, format 3. Do not edit.
/* eslint-disable */
// prettier-ignore
import 'fieldchain';
export {};

// prettier-ignore
declare module 'fieldchain' {
  interface Chains extends generated.Paths {}
  interface ChainTrees {
    '6a0a8faf0f': { names: generated.First; paths: keyof generated.Paths };
  }
}

// prettier-ignore
declare namespace generated {
  interface Paths {
    'a%2Eb.it\'s.100%25': true;
    'name.size': true;
  }

  interface First extends
    a_b_69f6642c9d,
    name_6ae999552a {}

  type Any<Node> = { [Name in keyof Node]: any };
  type End<Chain> = { 0(format?: 3): { [Name in keyof Chain]: Chain[Name] } };

  type a_b_69f6642c9d = { 'a.b': it_s_05f491bd53 };
  type it_s_05f491bd53 = { 'it\'s': _100__fb3aba7725 };
  type _100__fb3aba7725 = { '100%': end_fb3aba7725 };
  type end_fb3aba7725 = End<chain_fb3aba7725>;
  interface chain_fb3aba7725 extends Any<a_b_69f6642c9d & it_s_05f491bd53 & _100__fb3aba7725> {
    'a.b': [a_b: any];
    'it\'s': [it_s: any];
    '100%': [_100_: any];
  }

  type name_6ae999552a = { name: size_2fb8f7ce02 };
  type size_2fb8f7ce02 = { size: end_2fb8f7ce02 };
  type end_2fb8f7ce02 = End<chain_2fb8f7ce02>;
  interface chain_2fb8f7ce02 extends Any<name_6ae999552a & size_2fb8f7ce02> {
    name: [name: any];
    size: [size: any];
  }
}
