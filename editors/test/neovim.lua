-- Does what a user would in api/schema.graphql, and prints what it saw as JSON.
local function wait_for(what, ask)
  assert(vim.wait(60000, ask, 100), 'Never happened: ' .. what)
end

local function run()
  vim.cmd.edit('api/schema.graphql')
  local schema = vim.api.nvim_get_current_buf()
  wait_for('a finding', function() return #vim.diagnostic.get(schema) > 0 end)
  local findings = vim.tbl_map(function(found)
    return { line = found.lnum + 1, code = found.code, message = found.message }
  end, vim.diagnostic.get(schema))

  vim.fn.search('crew')
  vim.cmd.normal('gri')
  wait_for('a jump', function() return vim.api.nvim_get_current_buf() ~= schema end)
  local resolvers = vim.api.nvim_get_current_buf()
  local jump = vim.fn.expand('%:.') .. ':' .. vim.fn.line('.')

  vim.api.nvim_set_current_buf(schema)
  vim.fn.search('motto')
  vim.lsp.buf.code_action({ apply = true })
  wait_for('a stub', function() return vim.bo[resolvers].modified end)
  vim.cmd('silent wall')
  wait_for('the finding goes', function() return #vim.diagnostic.get(schema) == 0 end)

  io.stdout:write(vim.json.encode({ findings = findings, jump = jump }))
end

local ok, problem = pcall(run)
if not ok then io.stderr:write(problem) end
vim.cmd(ok and 'qall!' or 'cquit')
