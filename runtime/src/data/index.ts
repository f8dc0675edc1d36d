export { addRecords, commitRecord, loadStore, modifyRecord, rejectRecord, removeRecords, syncStore } from './actions'
export { ChainedStore } from './ChainedStore'
export { DirectManager } from './direct/DirectManager'
export { DirectProvider, PollingProvider } from './direct/DirectProvider'
export { DirectProxy } from './direct/DirectProxy'
export { DirectStore } from './direct/DirectStore'
export { RemotingProvider } from './direct/RemotingProvider'
export { DataField } from './field/DataField'
export { SortTypes } from './field/sortTypes'
export {
  BooleanDataField,
  DateDataField,
  FieldTypes,
  IntegerDataField,
  NumberDataField,
  StringDataField,
} from './field/types'
export {
  BoundValidator,
  EmailValidator,
  ExclusionValidator,
  FormatValidator,
  InclusionValidator,
  LengthValidator,
  ListValidator,
  PresenceValidator,
  RangeValidator,
  Validator,
} from './field/validators'
export { type RecordOf, useDataSelector, useRecord, useRecords } from './hooks'
export { Model } from './Model'
export { ErrorCollection } from './model/ErrorCollection'
export { IdGenerator, NegativeIdGenerator, SequentialIdGenerator, UuidGenerator } from './model/identifiers'
export { Batch } from './operation/Batch'
export { DataRequest } from './operation/DataRequest'
export { CreateOperation, DestroyOperation, Operation, ReadOperation, UpdateOperation } from './operation/Operation'
export { AjaxProxy } from './proxy/AjaxProxy'
export { ClientProxy, DataProxy } from './proxy/DataProxy'
export { JsonPProxy } from './proxy/JsonPProxy'
export { MemoryProxy } from './proxy/MemoryProxy'
export { RestProxy } from './proxy/RestProxy'
export { ServerProxy } from './proxy/ServerProxy'
export { LocalStorageProxy, SessionStorageProxy, WebStorageProxy } from './proxy/WebStorageProxy'
export { ArrayReader } from './reader/ArrayReader'
export { DataReader } from './reader/DataReader'
export { JsonReader } from './reader/JsonReader'
export { ResultSet } from './reader/ResultSet'
export { XmlReader } from './reader/XmlReader'
export { type DataState, reduxStore } from './redux'
export { ModelManager, Schema } from './schema/Schema'
export { Session } from './Session'
export { Store } from './Store'
export { AbstractStore } from './store/AbstractStore'
export { ArrayStore, BufferedStore, GroupingStore, JsonPStore, JsonStore, XmlStore } from './store/presets'
export { ProxyStore } from './store/ProxyStore'
export { getStore, regStore, StoreManager } from './storeManager'
export { TreeModel } from './TreeModel'
export { TreeStore } from './TreeStore'
export { DataWriter } from './writer/DataWriter'
export { JsonWriter } from './writer/JsonWriter'
export { XmlWriter } from './writer/XmlWriter'
