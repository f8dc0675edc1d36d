// The example of docs/data.md.
import { memo } from 'react'
import { addRecords, loadStore, modifyRecord, syncStore, useRecord, useRecords } from '../../runtime/src/data'

export default function Tasks() {
  const { records, loading } = useRecords('Tasks')
  if (loading) return <p>Loading</p>
  return (
    <>
      {records.map(record => (
        <Task key={record.internalId} record={record} />
      ))}
      <button onClick={() => loadStore('Tasks')}>Load</button>
      <button onClick={() => addRecords('Tasks', [{ title: 'New task' }])}>Add</button>
      <button onClick={() => syncStore('Tasks')}>Save</button>
    </>
  )
}

const Task = memo(function Task({ record }) {
  const task = useRecord(record)
  return (
    <label>
      <input type="checkbox" checked={task.done} onChange={event => modifyRecord(task, 'done', event.target.checked)} />
      {task.title} {task.dirty && '*'}
    </label>
  )
})
