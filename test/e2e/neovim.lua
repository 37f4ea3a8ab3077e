-- Types $KEYS below the last line, opens the list, accepts its first item and saves, all with a user's keys.
local PATIENCE_MS, POLL_MS = 30000, 20

local function fail(message)
  io.stderr:write(message .. '\n' .. vim.fn.execute('messages') .. '\n')
  vim.cmd('cquit')
end

local function once(what, holds, action, waited)
  if holds() then return action() end
  if (waited or 0) > PATIENCE_MS then return fail('Waited in vain for ' .. what) end
  vim.defer_fn(function() once(what, holds, action, (waited or 0) + POLL_MS) end, POLL_MS)
end

local function is_attached() return vim.bo.omnifunc == 'v:lua.vim.lsp.omnifunc' end
local function has_list() return vim.fn.pumvisible() == 1 end
local function has_no_server() return #vim.api.nvim_get_proc_children(vim.fn.getpid()) == 0 end

-- Neovim would not wait for the server, which still writes its cache while the test removes the folder.
local function quit()
  for _, client in pairs((vim.lsp.get_clients or vim.lsp.get_active_clients)()) do client:stop() end
  once('the server to end', has_no_server, function() vim.api.nvim_input('<Esc>:wq<CR>') end)
end

once('the server', is_attached, function()
  vim.api.nvim_input('Go' .. vim.env.KEYS .. '<C-X><C-O>')
  once('the list', has_list, function()
    vim.api.nvim_input('<C-Y>')
    once('the list to close', function() return not has_list() end, quit)
  end)
end)
