import { configureStore } from '@reduxjs/toolkit'
import { recordsReducer } from './state/records'
import { storesReducer } from './state/stores'

/** The application's one Redux store. It holds the state of records and stores. */
export const reduxStore = configureStore({
  reducer: { records: recordsReducer, stores: storesReducer },
  // The default checks walk the whole state on each action, which is too slow for large tables.
  middleware: defaults => defaults({ immutableCheck: false, serializableCheck: false, actionCreatorCheck: false }),
})

export type DataState = ReturnType<typeof reduxStore.getState>
